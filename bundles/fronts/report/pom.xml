<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-fronts</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-report</artifactId>
  <name>Quantail reports</name>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-store</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- bnd.bnd copies a few files of these two into the bundle, and names their versions too. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>pako</artifactId>
      <version>2.1.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
