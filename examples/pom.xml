<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hitpaths</groupId>
    <artifactId>hitpaths-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hitpaths-examples</artifactId>
  <name>hitpaths examples</name>

  <dependencies>
    <dependency>
      <groupId>dev.hitpaths</groupId>
      <artifactId>hitpaths-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only orders the modules of this build; a user's project does not need it. -->
    <dependency>
      <groupId>dev.hitpaths</groupId>
      <artifactId>hitpaths-processor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.hitpaths</groupId>
              <artifactId>hitpaths-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tour</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>dev.hitpaths.examples.Tour</mainClass>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
