<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quantail</groupId>
    <artifactId>quantail-sdk</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quantail-plugin-parent</artifactId>
  <packaging>pom</packaging>
  <name>Quantail plugin parent</name>

  <dependencies>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quantail</groupId>
      <artifactId>quantail-tck</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The plugins of a family share the fixtures in its folder. -->
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
