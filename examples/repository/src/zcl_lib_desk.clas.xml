<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_CLAS" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <VSEOCLASS>
    <CLSNAME>ZCL_LIB_DESK</CLSNAME>
    <LANGU>E</LANGU>
    <DESCRIPT>Front desk</DESCRIPT>
    <STATE>1</STATE>
    <CLSCCINCL>X</CLSCCINCL>
    <FIXPT>X</FIXPT>
    <UNICODE>X</UNICODE>
    <MSG_ID>ZLIB</MSG_ID>
    <WITH_UNIT_TESTS>X</WITH_UNIT_TESTS>
   </VSEOCLASS>
   <TPOOL>
    <item>
     <ID>I</ID>
     <KEY>001</KEY>
     <ENTRY>Welcome</ENTRY>
     <LENGTH>20</LENGTH>
    </item>
   </TPOOL>
   <I18N_TPOOL>
    <item>
     <LANGUAGE>D</LANGUAGE>
     <TEXTPOOL>
      <item>
       <ID>I</ID>
       <KEY>001</KEY>
       <ENTRY>Willkommen</ENTRY>
       <LENGTH>20</LENGTH>
      </item>
     </TEXTPOOL>
    </item>
   </I18N_TPOOL>
   <DESCRIPTIONS_CLASS>
    <SEOCLASSTX>
     <LANGU>D</LANGU>
     <DESCRIPT>Ausleihtheke</DESCRIPT>
    </SEOCLASSTX>
   </DESCRIPTIONS_CLASS>
   <DESCRIPTIONS>
    <SEOCOMPOTX>
     <CMPNAME>GREETING</CMPNAME>
     <LANGU>E</LANGU>
     <DESCRIPT>Greets a reader</DESCRIPT>
    </SEOCOMPOTX>
    <SEOCOMPOTX>
     <CMPNAME>LOANS</CMPNAME>
     <LANGU>E</LANGU>
     <DESCRIPT>Open loans</DESCRIPT>
    </SEOCOMPOTX>
   </DESCRIPTIONS>
   <DESCRIPTIONS_SUB>
    <SEOSUBCOTX>
     <CMPNAME>GREETING</CMPNAME>
     <SCONAME>RESULT</SCONAME>
     <LANGU>E</LANGU>
     <DESCRIPT>What to say</DESCRIPT>
    </SEOSUBCOTX>
   </DESCRIPTIONS_SUB>
  </asx:values>
 </asx:abap>
</abapGit>
