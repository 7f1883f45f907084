<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lvd</groupId>
    <artifactId>lvd</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lvd-beast</artifactId>
  <description>A package for BEAST 2.7. The root's profiles add it where BEAST is installed.</description>

  <properties>
    <!-- .ci/beast runs the tests. They depend on the BEAST that is installed, and `mvn verify` must not. -->
    <beast.skipTests>true</beast.skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lvd</groupId>
      <artifactId>lvd-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beast2</groupId>
      <artifactId>beast-base</artifactId>
      <version>2.7</version>
      <scope>system</scope>
      <systemPath>${beast.base.jar}</systemPath>
    </dependency>
    <dependency>
      <groupId>org.beast2</groupId>
      <artifactId>beast-launcher</artifactId>
      <version>2.7</version>
      <scope>system</scope>
      <systemPath>${beast.launcher.jar}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <skipTests>${beast.skipTests}</skipTests>
          <systemPropertyVariables>
            <java.only>true</java.only>
            <beast.user.package.dir>${project.build.directory}/no-packages</beast.user.package.dir>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>beast-packages</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="packages" value="${project.build.directory}/packages"/>
                <!-- Unlinked rather than overwritten, the jars stay whole for a run that has them open. -->
                <delete dir="${packages}"/>
                <copy todir="${packages}">
                  <fileset dir="${project.basedir}/src/main/packages"/>
                  <filterset>
                    <filter token="version" value="${project.version}"/>
                  </filterset>
                </copy>
                <copy file="${project.basedir}/../LICENSE" todir="${packages}/LvD"/>
                <copy file="${project.build.directory}/${project.build.finalName}.jar" tofile="${packages}/LvD/lib/lvd-beast.jar"/>
                <copy file="${org.lvd:lvd-core:jar}" tofile="${packages}/LvD/lib/lvd-core.jar"/>
                <!-- BEAST reads the files, so the libraries that only org.lvd.io needs stay out. -->
                <copy file="${org.apache.commons:commons-math3:jar}" todir="${packages}/LvD/lib"/>
                <zip basedir="${packages}/LvD" destfile="${project.build.directory}/LvD.v${project.version}.zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
