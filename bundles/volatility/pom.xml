<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-plugin-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../sdk/parent</relativePath>
  </parent>

  <artifactId>quantail-volatility</artifactId>
  <packaging>pom</packaging>
  <name>Quantail volatility models</name>

  <modules>
    <module>riskmetrics</module>
    <module>garch</module>
    <module>aparch</module>
    <module>tgarch</module>
    <module>homoskedastic</module>
    <module>arch</module>
    <module>igarch</module>
    <module>gjr</module>
    <module>egarch</module>
    <module>cgarch</module>
    <module>figarch</module>
    <module>hygarch</module>
    <module>fiaparch</module>
    <module>fiegarch</module>
    <module>historical-average</module>
    <module>random-walk</module>
    <module>moving-average</module>
    <module>smoothing</module>
    <module>sv</module>
    <module>sv-leverage</module>
  </modules>
</project>
