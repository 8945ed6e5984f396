<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.abapformats.ui.commands" name="ABAP Formats"/>
    <command id="dev.abapformats.ui.convert" name="Convert..." categoryId="dev.abapformats.ui.commands"
             description="Converts the repository to another format"/>
    <command id="dev.abapformats.ui.validate" name="Validate" categoryId="dev.abapformats.ui.commands"
             description="Finds what would break an import"/>
    <command id="dev.abapformats.ui.normalize" name="Normalize" categoryId="dev.abapformats.ui.commands"
             description="Rewrites the files as their format's own tool does"/>
    <command id="dev.abapformats.ui.compare" name="Compare With..." categoryId="dev.abapformats.ui.commands"
             description="Compares the repository with another, in any format"/>
    <command id="dev.abapformats.ui.merge" name="Merge From..." categoryId="dev.abapformats.ui.commands"
             description="Brings over the changes of another repository, in any format"/>
    <command id="dev.abapformats.ui.validateOnSave" name="Validate on Save" categoryId="dev.abapformats.ui.commands"
             description="Turns the validation of each saved file on or off"/>
    <command id="dev.abapformats.ui.uses" name="Uses" categoryId="dev.abapformats.ui.commands"
             description="Shows what the file's object uses"/>
    <command id="dev.abapformats.ui.usedBy" name="Used By" categoryId="dev.abapformats.ui.commands"
             description="Shows where the file's object is used"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.abapformats.ui.oneContainer">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <instanceof value="org.eclipse.core.resources.IFolder"/>
              <and>
                <instanceof value="org.eclipse.core.resources.IProject"/>
                <test property="org.eclipse.core.resources.open"/>
              </and>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="dev.abapformats.ui.oneFile">
      <or>
        <and>
          <with variable="activePart"><instanceof value="org.eclipse.ui.IEditorPart"/></with>
          <with variable="activeEditorInput">
            <adapt type="org.eclipse.core.resources.IResource">
              <instanceof value="org.eclipse.core.resources.IFile"/>
            </adapt>
          </with>
        </and>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IResource">
              <instanceof value="org.eclipse.core.resources.IFile"/>
            </adapt>
          </iterate>
        </with>
      </or>
    </definition>
    <definition id="dev.abapformats.ui.validatedOnSave">
      <with variable="selection">
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.projectNature" value="dev.abapformats.workspace.nature"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="dev.abapformats.ui.convert" class="dev.abapformats.ui.menu.ConvertHandler">
      <enabledWhen><reference definitionId="dev.abapformats.ui.oneContainer"/></enabledWhen>
    </handler>
    <handler commandId="dev.abapformats.ui.validate" class="dev.abapformats.ui.menu.ValidateHandler">
      <enabledWhen><reference definitionId="dev.abapformats.ui.oneContainer"/></enabledWhen>
    </handler>
    <handler commandId="dev.abapformats.ui.normalize" class="dev.abapformats.ui.menu.NormalizeHandler">
      <enabledWhen><reference definitionId="dev.abapformats.ui.oneContainer"/></enabledWhen>
    </handler>
    <handler commandId="dev.abapformats.ui.compare" class="dev.abapformats.ui.menu.CompareHandler">
      <enabledWhen><reference definitionId="dev.abapformats.ui.oneContainer"/></enabledWhen>
    </handler>
    <handler commandId="dev.abapformats.ui.merge" class="dev.abapformats.ui.menu.MergeHandler">
      <enabledWhen><reference definitionId="dev.abapformats.ui.oneContainer"/></enabledWhen>
    </handler>
    <handler commandId="dev.abapformats.ui.validateOnSave" class="dev.abapformats.ui.menu.LiveValidationHandler">
      <enabledWhen><reference definitionId="dev.abapformats.ui.oneContainer"/></enabledWhen>
    </handler>
    <handler commandId="dev.abapformats.ui.uses" class="dev.abapformats.ui.menu.UsageHandler$Uses">
      <enabledWhen><reference definitionId="dev.abapformats.ui.oneFile"/></enabledWhen>
    </handler>
    <handler commandId="dev.abapformats.ui.usedBy" class="dev.abapformats.ui.menu.UsageHandler$UsedBy">
      <enabledWhen><reference definitionId="dev.abapformats.ui.oneFile"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="dev.abapformats.ui.menu" label="ABAP Formats">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.abapformats.ui.oneContainer"/></visibleWhen>
        <command commandId="dev.abapformats.ui.convert" mnemonic="C"/>
        <command commandId="dev.abapformats.ui.validate" mnemonic="V"/>
        <command commandId="dev.abapformats.ui.normalize" mnemonic="N"/>
        <command commandId="dev.abapformats.ui.compare" mnemonic="W"/>
        <command commandId="dev.abapformats.ui.merge" mnemonic="M"/>
        <separator name="project" visible="true"/>
        <command id="dev.abapformats.ui.turnOn" commandId="dev.abapformats.ui.validateOnSave" mnemonic="S">
          <visibleWhen checkEnabled="false">
            <not><reference definitionId="dev.abapformats.ui.validatedOnSave"/></not>
          </visibleWhen>
        </command>
        <command id="dev.abapformats.ui.turnOff" commandId="dev.abapformats.ui.validateOnSave"
                 label="Stop Validating on Save" mnemonic="S">
          <visibleWhen checkEnabled="false"><reference definitionId="dev.abapformats.ui.validatedOnSave"/></visibleWhen>
        </command>
      </menu>
      <menu id="dev.abapformats.ui.fileMenu" label="ABAP Formats">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.abapformats.ui.oneFile"/></visibleWhen>
        <command commandId="dev.abapformats.ui.uses" mnemonic="U"/>
        <command commandId="dev.abapformats.ui.usedBy" mnemonic="B"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="dev.abapformats.ui.views" name="ABAP Formats"/>
    <view id="dev.abapformats.ui.usage" name="ABAP Uses" category="dev.abapformats.ui.views"
          class="dev.abapformats.ui.usage.UsageView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="dev.abapformats.ui.usage" relationship="stack" relative="org.eclipse.ui.views.ProblemView"
            visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="dev.abapformats.ui.imports" name="ABAP Formats"/>
    <wizard id="dev.abapformats.ui.import" name="ABAP Repository" category="dev.abapformats.ui.imports"
            class="dev.abapformats.ui.wizard.ConvertWizard">
      <description>Converts a zip, a folder or the objects of a system into a project.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="dev.abapformats.workspace.problem"
                               class="dev.abapformats.ui.problems.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="dev.abapformats.ui.formats" name="ABAP Formats" class="dev.abapformats.ui.preferences.FormatsPage"/>
  </extension>
</plugin>
