<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_TABL" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <DD02V>
    <TABNAME>ZROW</TABNAME>
    <DDLANGUAGE>E</DDLANGUAGE>
    <TABCLASS>INTTAB</TABCLASS>
    <DDTEXT>Row</DDTEXT>
   </DD02V>
   <DD03P_TABLE>
    <DD03P>
     <FIELDNAME>ZKIND</FIELDNAME>
     <ROLLNAME>ZKIND</ROLLNAME>
     <ADMINFIELD>0</ADMINFIELD>
     <COMPTYPE>E</COMPTYPE>
     <LATER>kept</LATER>
    </DD03P>
   </DD03P_TABLE>
   <FUTURE>ZKIND</FUTURE>
  </asx:values>
 </asx:abap>
</abapGit>
