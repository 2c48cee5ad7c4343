<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>quantail-distributions</artifactId>
  <packaging>pom</packaging>
  <name>Quantail distributions</name>

  <!-- The only file that names these plugins. Maven builds the modules, and ships the dependencies. -->
  <modules>
    <module>normal</module>
    <module>t</module>
    <module>skewt</module>
    <module>ged</module>
    <module>sged</module>
    <module>jsu</module>
    <module>nig</module>
    <module>sgt</module>
    <module>ghst</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-normal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-t</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-skewt</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-ged</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-sged</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-jsu</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-nig</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-sgt</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-distribution-ghst</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
