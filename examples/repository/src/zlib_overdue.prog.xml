<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_PROG" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <PROGDIR>
    <NAME>ZLIB_OVERDUE</NAME>
    <SUBC>1</SUBC>
    <FIXPT>X</FIXPT>
    <UCCHECK>X</UCCHECK>
   </PROGDIR>
   <TPOOL>
    <item>
     <ID>I</ID>
     <KEY>001</KEY>
     <ENTRY>Nothing is overdue</ENTRY>
     <LENGTH>30</LENGTH>
    </item>
    <item>
     <ID>R</ID>
     <ENTRY>Overdue loans</ENTRY>
     <LENGTH>13</LENGTH>
    </item>
    <item>
     <ID>S</ID>
     <KEY>P_DATE</KEY>
     <ENTRY>Due before</ENTRY>
     <LENGTH>18</LENGTH>
    </item>
   </TPOOL>
   <I18N_TPOOL>
    <item>
     <LANGUAGE>D</LANGUAGE>
     <TEXTPOOL>
      <item>
       <ID>R</ID>
       <ENTRY>Überfällige Ausleihen</ENTRY>
       <LENGTH>21</LENGTH>
      </item>
      <item>
       <ID>S</ID>
       <KEY>P_DATE</KEY>
       <ENTRY>Fällig vor</ENTRY>
       <LENGTH>18</LENGTH>
      </item>
     </TEXTPOOL>
    </item>
   </I18N_TPOOL>
  </asx:values>
 </asx:abap>
</abapGit>
