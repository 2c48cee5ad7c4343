<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-core</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-books</artifactId>
  <name>Quantail books</name>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-series</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-support</artifactId>
    </dependency>
  </dependencies>
</project>
