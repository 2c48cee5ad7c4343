<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-core</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-engine</artifactId>
  <name>Quantail engine</name>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-toolkit</artifactId>
    </dependency>
  </dependencies>
</project>
