<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wirefield</groupId>
    <artifactId>wirefield-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wirefield-workbench</artifactId>
  <description>The live page of wirefield open, and the local server behind it.</description>

  <properties>
    <!-- It has no Java API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wirefield</groupId>
      <artifactId>wirefield-validation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wirefield</groupId>
      <artifactId>wirefield-design</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../cases</directory>
        <targetPath>org/wirefield/workbench/cases</targetPath>
        <includes>
          <include>*.yaml</include>
          <include>*.nec</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- Four files of the editor's webjar are used. The whole would put 12 MB on every command's class path. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>editor</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>ace-builds</artifactId>
                  <version>1.41.0</version>
                  <includes>**/src-min-noconflict/ace.js,**/src-min-noconflict/mode-yaml.js,**/src-min-noconflict/ext-searchbox.js,**/LICENSE</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/wirefield/workbench/ace</outputDirectory>
                  <overWrite>true</overWrite>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
