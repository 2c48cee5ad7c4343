<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-plugin-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../sdk/parent</relativePath>
  </parent>

  <artifactId>quantail-format-xlsx</artifactId>
  <name>Quantail format: xlsx</name>

  <dependencies>
    <!-- Embedded with its own dependencies, as bnd.bnd says, so it is not shipped beside the bundle. -->
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>${fastexcel.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
