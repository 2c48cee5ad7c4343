<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-fronts</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-cli</artifactId>
  <name>Quantail command line</name>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <!-- Embedded, as bnd.bnd says. -->
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <version>${jline.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
