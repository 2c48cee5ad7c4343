<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>quantail-scores</artifactId>
  <packaging>pom</packaging>
  <name>Quantail scores</name>

  <!-- The only file that names these plugins. Maven builds the modules, and ships the dependencies. -->
  <modules>
    <module>quantile-loss</module>
    <module>tail</module>
    <module>variance</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-score-quantile-loss</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-score-tail</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-score-variance</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
