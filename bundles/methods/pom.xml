<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-plugin-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../sdk/parent</relativePath>
  </parent>

  <artifactId>quantail-methods</artifactId>
  <packaging>pom</packaging>
  <name>Quantail VaR methods</name>

  <modules>
    <module>parametric</module>
    <module>hs</module>
    <module>vcv</module>
    <module>brw</module>
    <module>fhs</module>
    <module>hhs</module>
    <module>gpd</module>
    <module>evt</module>
    <module>cornish-fisher</module>
    <module>monte-carlo</module>
    <module>caviar</module>
  </modules>
</project>
