<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.typedcodec</groupId>
    <artifactId>typed-codec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>typed-codec-spring-boot-starter</artifactId>
  <name>typed-codec starter</name>
  <description>The one dependency that adds typed-codec to a Spring Boot application.</description>

  <properties>
    <module.name>dev.typedcodec.spring.starter</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.typedcodec</groupId>
      <artifactId>typed-codec-spring-boot-autoconfigure</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-validation</artifactId>
    </dependency>
  </dependencies>
</project>
