<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="problem" name="ABAP Format Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension id="builder" name="ABAP Format Validation" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="dev.abapformats.workspace.build.ValidationBuilder"/>
    </builder>
  </extension>
  <extension id="nature" name="ABAP Format Validation" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="dev.abapformats.workspace.build.ValidationNature"/>
    </runtime>
    <builder id="dev.abapformats.workspace.builder"/>
  </extension>
</plugin>
