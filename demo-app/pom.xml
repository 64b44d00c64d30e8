<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.typedcodec</groupId>
    <artifactId>typed-codec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>typed-codec-demo-app</artifactId>
  <name>typed-codec demo</name>
  <description>A small service for training runs that uses the starter as an application would.</description>

  <dependencies>
    <dependency>
      <groupId>dev.typedcodec</groupId>
      <artifactId>typed-codec-spring-boot-starter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc</artifactId>
    </dependency>

    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
