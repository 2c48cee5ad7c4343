<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Quantail distribution</name>

  <modules>
    <module>archive</module>
    <module>benchmarks</module>
    <module>typecheck</module>
    <module>itests</module>
  </modules>
</project>
