<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-plugin-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../sdk/parent</relativePath>
  </parent>

  <artifactId>quantail-backtests</artifactId>
  <packaging>pom</packaging>
  <name>Quantail backtests</name>

  <modules>
    <module>kupiec</module>
    <module>independence</module>
    <module>christoffersen</module>
    <module>traffic-light</module>
    <module>binomial</module>
    <module>tuff</module>
    <module>duration</module>
    <module>dq</module>
    <module>runs</module>
    <module>ks</module>
    <module>kuiper</module>
    <module>berkowitz</module>
    <module>mcneil-frey</module>
    <module>acerbi-szekely</module>
    <module>du-escanciano</module>
  </modules>
</project>
