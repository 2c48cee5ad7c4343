<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>quantail-means</artifactId>
  <packaging>pom</packaging>
  <name>Quantail mean models</name>

  <!-- The only file that names these plugins. Maven builds the modules, and ships the dependencies. -->
  <modules>
    <module>zero</module>
    <module>constant</module>
    <module>arma</module>
    <module>arima</module>
    <module>arfima</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-mean-zero</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-mean-constant</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-mean-arma</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-mean-arima</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-mean-arfima</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
