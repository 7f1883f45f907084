<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.lvd</groupId>
  <artifactId>lvd</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>
  <name>LvD</name>
  <description>Phylogenetic likelihood via decomposition.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <modules>
    <module>lvd-core</module>
    <module>lvd-sim</module>
    <module>lvd-plots</module>
    <module>lvd-bench</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Not "release": a newer JDK hides the incubating vector module behind that flag. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <jmh.version>1.37</jmh.version>
    <commons-compress.version>1.28.0</commons-compress.version>
    <commons-csv.version>1.14.1</commons-csv.version>
    <commons-math.version>3.6.1</commons-math.version>
    <freemarker.version>2.3.34</freemarker.version>
    <jsoup.version>1.21.2</jsoup.version>
    <gson.version>2.13.2</gson.version>
    <!-- With -am, exec:java visits every module. Only lvd-bench has something to run. -->
    <exec.skip>true</exec.skip>
    <exec.mainClass>none</exec.mainClass>
    <!-- What a module is compiled against, as patterns. MavenMain has the same list. -->
    <stamp.upstream>lvd-core/src/main/**</stamp.upstream>
    <!-- The module that the release archive waits for. -->
    <archive.after>lvd-core</archive.after>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <arg>--add-modules=jdk.incubator.vector</arg>
              <arg>-Xlint:-options</arg>
              <!-- Linking concatenations at run time costs a short command 40 ms. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-compile</id>
              <configuration>
                <!-- The stamp decides. Maven would compile again whenever a jar replaces a folder of classes. -->
                <useIncrementalCompilation>false</useIncrementalCompilation>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>--add-modules=jdk.incubator.vector -Djava.awt.headless=true -Xmx2g</argLine>
            <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <java>
              <googleJavaFormat>
                <version>1.28.0</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Stamps a module's classes with a digest of their source, which MavenMain checks. -->
    <profile>
      <id>stamp</id>
      <activation>
        <file>
          <exists>${basedir}/src/main</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <id>stamp</id>
                <phase>generate-resources</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <checksum algorithm="SHA-256" totalproperty="digest" forceoverwrite="true" todir="${project.build.directory}/digests">
                      <fileset dir="${project.basedir}/.." defaultexcludes="false" excludes="**/.* **/*~"
                        includes="pom.xml ${project.artifactId}/pom.xml ${project.artifactId}/src/main/** ${stamp.upstream}"/>
                    </checksum>
                    <property name="stamp" value="${project.build.outputDirectory}/META-INF/${project.artifactId}-${digest}"/>
                    <!-- Output of other source goes. Maven would keep a deleted resource, and miss an edit with an old time. -->
                    <condition property="outdated" value="nothing" else="**">
                      <available file="${stamp}"/>
                    </condition>
                    <delete>
                      <fileset dir="${project.build.outputDirectory}" includes="${outdated}" erroronmissingdir="false"/>
                      <fileset dir="${project.build.directory}/generated-sources" includes="${outdated}" erroronmissingdir="false"/>
                    </delete>
                    <touch file="${stamp}" mkdirs="true" millis="1000000000000" verbose="false"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Use it through .ci/lint, which turns the warnings into a failure. -->
    <profile>
      <id>lint</id>
      <properties>
        <error-prone>-Xplugin:ErrorProne -XepAllErrorsAsWarnings -XepExcludedPaths:.*/generated-sources/.* -XepOpt:NullAway:AnnotatedPackages=org.lvd</error-prone>
        <!-- picocli and JMH fill these fields, or call these methods, before any other code runs. -->
        <injected>-XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.*,org.openjdk.jmh.annotations.Param -XepOpt:NullAway:CustomInitializerAnnotations=org.openjdk.jmh.annotations.Setup</injected>
      </properties>
      <build>
        <directory>${project.basedir}/target/lint</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xmaxwarns</arg>
                <arg>10000</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.13.2</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-options,-processing</arg>
                    <arg>${error-prone} ${injected}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${error-prone} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- BEAST is not on Maven Central, so its package is built only where it is installed. -->
    <profile>
      <id>beast-debian</id>
      <activation>
        <file>
          <exists>/usr/share/beast2-mcmc/BEAST.base.jar</exists>
        </file>
      </activation>
      <modules>
        <module>lvd-beast</module>
      </modules>
      <properties>
        <beast.base.jar>/usr/share/beast2-mcmc/BEAST.base.jar</beast.base.jar>
        <beast.launcher.jar>/usr/share/beast2-mcmc/launcher.jar</beast.launcher.jar>
        <archive.after>lvd-beast</archive.after>
      </properties>
    </profile>
    <!-- The same for BEAST's own download. Being later, it wins. -->
    <profile>
      <id>beast-home</id>
      <activation>
        <file>
          <exists>${env.BEAST_HOME}/lib/packages/BEAST.base.jar</exists>
        </file>
      </activation>
      <modules>
        <module>lvd-beast</module>
      </modules>
      <properties>
        <beast.base.jar>${env.BEAST_HOME}/lib/packages/BEAST.base.jar</beast.base.jar>
        <beast.launcher.jar>${env.BEAST_HOME}/lib/launcher.jar</beast.launcher.jar>
        <archive.after>lvd-beast</archive.after>
      </properties>
    </profile>
  </profiles>
</project>
