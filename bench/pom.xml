<?xml version="1.0" encoding="UTF-8"?>
<!-- Only names the libraries of bench/loops. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>kappa</groupId>
  <artifactId>kappa-bench</artifactId>
  <version>0.1.0</version>
  <dependencies>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>
</project>
