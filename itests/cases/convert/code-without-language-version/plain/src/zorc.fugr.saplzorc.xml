<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <PROGDIR>
    <NAME>SAPLZORC</NAME>
    <SUBC>F</SUBC>
    <APPL>S</APPL>
    <SECU>ZORC</SECU>
    <RLOAD>E</RLOAD>
    <FIXPT>X</FIXPT>
   </PROGDIR>
  </asx:values>
 </asx:abap>
</abapGit>
