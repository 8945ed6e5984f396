<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_SUSO" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <TOBJ>
    <OBJCT>ZORC_PICK</OBJCT>
    <FIEL1>ACTVT</FIEL1>
    <OCLSS>TEST</OCLSS>
   </TOBJ>
   <TOBJT>
    <LANGU>E</LANGU>
    <OBJECT>ZORC_PICK</OBJECT>
    <TTEXT>Picking</TTEXT>
   </TOBJT>
   <TOBJVORFLG>
    <OBJCT>ZORC_PICK</OBJCT>
   </TOBJVORFLG>
  </asx:values>
 </asx:abap>
</abapGit>
