<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-core</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-catalog</artifactId>
  <name>Quantail catalog</name>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <!-- Embedded, as bnd.bnd says. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>${commons-text.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
