<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.abone</groupId>
    <artifactId>abone</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>subscription-service</artifactId>
  <description>Who pays for what, and when.</description>

  <dependencies>
    <dependency>
      <groupId>dev.abone</groupId>
      <artifactId>values</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.abone</groupId>
      <artifactId>contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.abone</groupId>
      <artifactId>runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.abone</groupId>
      <artifactId>entities</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.abone</groupId>
      <artifactId>sheets</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jboss.logmanager</groupId>
      <artifactId>log4j2-jboss-logmanager</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.james</groupId>
      <artifactId>apache-mime4j-core</artifactId>
    </dependency>
  </dependencies>
</project>
