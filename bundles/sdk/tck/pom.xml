<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-sdk</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-tck</artifactId>
  <name>Quantail contract checks</name>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
