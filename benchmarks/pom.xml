<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.autoapi</groupId>
    <artifactId>autoapi-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>autoapi-benchmarks</artifactId>
  <name>AutoAPI benchmarks</name>
  <description>AutoAPI against hand-written JAX-RS. Every build compiles them; benchmarks/run runs them.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.autoapi</groupId>
      <artifactId>autoapi-tck-tests</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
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
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <skipTests>true</skipTests>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>measure</id>
      <activation>
        <property>
          <name>bench</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <test>${bench}</test>
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx2g</argLine>
              <systemPropertyVariables>
                <tck.jvm-options>-Xms2g -Xmx2g -XX:MarkSweepDeadRatio=0 -Djava.net.preferIPv4Stack=true</tck.jvm-options>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <id>no-server</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <skip>${skip.embedded}</skip>
                  <test>MicroBenchmark</test>
                </configuration>
              </execution>
              <execution>
                <id>wildfly</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <skip>${skip.wildfly}</skip>
                  <summaryFile>${project.build.directory}/failsafe-reports/wildfly.xml</summaryFile>
                  <systemPropertyVariables>
                    <tck.server>wildfly</tck.server>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>payara</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <skip>${skip.payara}</skip>
                  <summaryFile>${project.build.directory}/failsafe-reports/payara.xml</summaryFile>
                  <systemPropertyVariables>
                    <tck.server>payara</tck.server>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
