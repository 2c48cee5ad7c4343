<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>quantail-methods</artifactId>
  <packaging>pom</packaging>
  <name>Quantail VaR methods</name>

  <!-- The only file that names these plugins. Maven builds the modules, and ships the dependencies. -->
  <modules>
    <module>parametric</module>
    <module>hs</module>
    <module>vcv</module>
    <module>fhs</module>
    <module>gpd</module>
    <module>evt</module>
    <module>monte-carlo</module>
    <module>brw</module>
    <module>hhs</module>
    <module>cornish-fisher</module>
    <module>caviar</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-parametric</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-hs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-vcv</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-fhs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-gpd</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-evt</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-monte-carlo</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-brw</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-hhs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-cornish-fisher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-method-caviar</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
