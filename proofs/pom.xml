<?xml version="1.0" encoding="UTF-8"?>
<!-- KeY is GPL and only proves: this file keeps it off the product's class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>kappa</groupId>
  <artifactId>kappa-proofs</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.key-project</groupId>
      <artifactId>key.core</artifactId>
      <version>2.12.3</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.16</version>
    </dependency>
    <!-- Runs the property tests against the classes that OpenJML instruments. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-console</artifactId>
      <version>1.14.2</version>
    </dependency>
  </dependencies>
</project>
