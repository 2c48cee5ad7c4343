<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-distribution</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-benchmarks</artifactId>
  <name>Quantail benchmarks</name>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-features</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
