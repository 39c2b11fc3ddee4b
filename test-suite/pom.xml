<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.tendrilgraph</groupId>
    <artifactId>tendril-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>tendril-test-suite</artifactId>
  <description>Tests that span modules, and benchmarks</description>

  <properties>
    <tests.needing.node>**/JavaScript*IT.java</tests.needing.node>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.tendrilgraph</groupId>
      <artifactId>tendril-server-plugin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tinkerpop</groupId>
      <artifactId>gremlin-test</artifactId>
      <scope>test</scope>
      <exclusions>
        <!-- The scenarios get their worlds from ScenarioObjects, without Guice. -->
        <exclusion>
          <groupId>io.cucumber</groupId>
          <artifactId>cucumber-guice</artifactId>
        </exclusion>
        <!-- A Kerberos server that no test here starts. It too asks for a range of versions. -->
        <exclusion>
          <groupId>org.apache.kerby</groupId>
          <artifactId>kerb-simplekdc</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.tinkerpop</groupId>
      <artifactId>tinkergraph-gremlin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tinkerpop</groupId>
      <artifactId>gremlin-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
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
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- Where TinkerPop's suites put their files. -->
            <build.dir>${project.build.directory}</build.dir>
            <org.slf4j.simpleLogger.log.org.apache.tinkerpop.gremlin.structure.io.IoTest>error</org.slf4j.simpleLogger.log.org.apache.tinkerpop.gremlin.structure.io.IoTest>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <!-- Tests named *IT run the distribution, so they wait until it is packaged. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>"@${tendril.root}/conf/jvm.options" -Xmx1g</argLine>
          <excludes>
            <exclude>${tests.needing.node}</exclude>
          </excludes>
          <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
          <systemPropertyVariables>
            <tendril.root>${tendril.root}</tendril.root>
            <org.slf4j.simpleLogger.defaultLogLevel>warn</org.slf4j.simpleLogger.defaultLogLevel>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dnode adds the JavaScript driver's tests. They need "npm install" in src/test/js. -->
    <profile>
      <id>node</id>
      <activation>
        <property>
          <name>node</name>
        </property>
      </activation>
      <properties>
        <tests.needing.node>none</tests.needing.node>
      </properties>
    </profile>
  </profiles>
</project>
