<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches the jars of the oldest Spark that the shaded jar supports, for the cluster tests. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>caresweep</groupId>
  <artifactId>oldest-spark</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.12</artifactId>
      <version>3.5.10</version>
    </dependency>
  </dependencies>
  <build>
    <directory>../../target</directory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputDirectory>${project.build.directory}/spark-3.5</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
