<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_VIEW" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <DD25V>
    <VIEWNAME>ZLIB_TITLES</VIEWNAME>
    <AS4LOCAL>A</AS4LOCAL>
    <DDLANGUAGE>E</DDLANGUAGE>
    <AGGTYPE>V</AGGTYPE>
    <ROOTTAB>ZLIB_BOOK</ROOTTAB>
    <DDTEXT>Titles</DDTEXT>
    <VIEWCLASS>D</VIEWCLASS>
    <VIEWGRANT>R</VIEWGRANT>
   </DD25V>
   <DD26V_TABLE>
    <DD26V>
     <VIEWNAME>ZLIB_TITLES</VIEWNAME>
     <TABNAME>ZLIB_BOOK</TABNAME>
     <TABPOS>0001</TABPOS>
     <FORTABNAME>ZLIB_BOOK</FORTABNAME>
    </DD26V>
   </DD26V_TABLE>
   <DD27P_TABLE>
    <DD27P>
     <VIEWFIELD>CLIENT</VIEWFIELD>
     <TABNAME>ZLIB_BOOK</TABNAME>
     <FIELDNAME>CLIENT</FIELDNAME>
     <KEYFLAG>X</KEYFLAG>
    </DD27P>
    <DD27P>
     <VIEWFIELD>TITLE</VIEWFIELD>
     <TABNAME>ZLIB_BOOK</TABNAME>
     <FIELDNAME>TITLE</FIELDNAME>
    </DD27P>
   </DD27P_TABLE>
  </asx:values>
 </asx:abap>
</abapGit>
