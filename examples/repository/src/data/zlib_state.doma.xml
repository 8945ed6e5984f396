<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_DOMA" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <DD01V>
    <DOMNAME>ZLIB_STATE</DOMNAME>
    <DDLANGUAGE>E</DDLANGUAGE>
    <DATATYPE>CHAR</DATATYPE>
    <LENG>000001</LENG>
    <OUTPUTLEN>000001</OUTPUTLEN>
    <VALEXI>X</VALEXI>
    <DDTEXT>State of a loan</DDTEXT>
   </DD01V>
   <DD07V_TAB>
    <DD07V>
     <VALPOS>0001</VALPOS>
     <DDLANGUAGE>E</DDLANGUAGE>
     <DOMVALUE_L>O</DOMVALUE_L>
     <DDTEXT>Open</DDTEXT>
    </DD07V>
    <DD07V>
     <VALPOS>0002</VALPOS>
     <DDLANGUAGE>E</DDLANGUAGE>
     <DOMVALUE_L>B</DOMVALUE_L>
     <DDTEXT>Brought back</DDTEXT>
    </DD07V>
    <DD07V>
     <VALPOS>0003</VALPOS>
     <DDLANGUAGE>E</DDLANGUAGE>
     <DOMVALUE_L>1</DOMVALUE_L>
     <DOMVALUE_H>3</DOMVALUE_H>
     <DDTEXT>Reminded</DDTEXT>
    </DD07V>
   </DD07V_TAB>
   <I18N_LANGS>
    <LANGU>D</LANGU>
   </I18N_LANGS>
   <DD01_TEXTS>
    <item>
     <DDLANGUAGE>D</DDLANGUAGE>
     <DDTEXT>Zustand einer Ausleihe</DDTEXT>
    </item>
   </DD01_TEXTS>
   <DD07_TEXTS>
    <item>
     <VALPOS>0001</VALPOS>
     <DDLANGUAGE>D</DDLANGUAGE>
     <DOMVALUE_L>O</DOMVALUE_L>
     <DDTEXT>Offen</DDTEXT>
    </item>
    <item>
     <VALPOS>0002</VALPOS>
     <DDLANGUAGE>D</DDLANGUAGE>
     <DOMVALUE_L>B</DOMVALUE_L>
     <DDTEXT>Zurückgegeben</DDTEXT>
    </item>
   </DD07_TEXTS>
  </asx:values>
 </asx:abap>
</abapGit>
