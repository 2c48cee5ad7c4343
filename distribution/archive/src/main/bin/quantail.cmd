@echo off
rem Runs Quantail. JAVA_HOME chooses the Java, and QUANTAIL_OPTS adds options for it.
setlocal
set "QUANTAIL_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%QUANTAIL_HOME%\lib\java.options" "-Dquantail.home=%QUANTAIL_HOME%" %QUANTAIL_OPTS% -cp "%QUANTAIL_HOME%\lib\*" org.quantail.launcher.Main %*
exit /b %ERRORLEVEL%
