<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>quantail-correlations</artifactId>
  <packaging>pom</packaging>
  <name>Quantail correlation models</name>

  <!-- The only file that names these plugins. Maven builds the modules, and ships the dependencies. -->
  <modules>
    <module>sample</module>
    <module>ewma</module>
    <module>ccc</module>
    <module>dcc</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-correlation-sample</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-correlation-ewma</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-correlation-ccc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-correlation-dcc</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
