<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_ENQU" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <DD25V>
    <VIEWNAME>EZLIB_LOAN</VIEWNAME>
    <DDLANGUAGE>E</DDLANGUAGE>
    <AGGTYPE>E</AGGTYPE>
    <ROOTTAB>ZLIB_LOAN</ROOTTAB>
    <DDTEXT>Lock on a loan</DDTEXT>
   </DD25V>
   <DD26E_TABLE>
    <DD26E>
     <VIEWNAME>EZLIB_LOAN</VIEWNAME>
     <TABNAME>ZLIB_LOAN</TABNAME>
     <TABPOS>0001</TABPOS>
     <FORTABNAME>ZLIB_LOAN</FORTABNAME>
     <ENQMODE>E</ENQMODE>
    </DD26E>
   </DD26E_TABLE>
   <DD27P_TABLE>
    <DD27P>
     <VIEWNAME>EZLIB_LOAN</VIEWNAME>
     <OBJPOS>0001</OBJPOS>
     <VIEWFIELD>CLIENT</VIEWFIELD>
     <TABNAME>ZLIB_LOAN</TABNAME>
     <FIELDNAME>CLIENT</FIELDNAME>
     <KEYFLAG>X</KEYFLAG>
     <ENQMODE>E</ENQMODE>
    </DD27P>
    <DD27P>
     <VIEWNAME>EZLIB_LOAN</VIEWNAME>
     <OBJPOS>0002</OBJPOS>
     <VIEWFIELD>ISBN</VIEWFIELD>
     <TABNAME>ZLIB_LOAN</TABNAME>
     <FIELDNAME>ISBN</FIELDNAME>
     <KEYFLAG>X</KEYFLAG>
     <ENQMODE>E</ENQMODE>
    </DD27P>
   </DD27P_TABLE>
  </asx:values>
 </asx:abap>
</abapGit>
