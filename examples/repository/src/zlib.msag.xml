<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_MSAG" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <T100A>
    <ARBGB>ZLIB</ARBGB>
    <MASTERLANG>E</MASTERLANG>
    <STEXT>Library messages</STEXT>
   </T100A>
   <T100>
    <T100>
     <SPRSL>E</SPRSL>
     <ARBGB>ZLIB</ARBGB>
     <MSGNR>001</MSGNR>
     <TEXT>Book &amp;1 is on loan</TEXT>
    </T100>
    <T100>
     <SPRSL>E</SPRSL>
     <ARBGB>ZLIB</ARBGB>
     <MSGNR>002</MSGNR>
     <TEXT>Fee &gt; limit: ask &quot;&amp;1&quot;</TEXT>
    </T100>
   </T100>
   <I18N_LANGS>
    <LANGU>D</LANGU>
   </I18N_LANGS>
   <T100T>
    <T100T>
     <SPRSL>D</SPRSL>
     <ARBGB>ZLIB</ARBGB>
     <STEXT>Nachrichten der Bücherei</STEXT>
    </T100T>
   </T100T>
   <T100_TEXTS>
    <item>
     <SPRSL>D</SPRSL>
     <MSGNR>001</MSGNR>
     <TEXT>Buch &amp;1 ist verliehen</TEXT>
    </item>
   </T100_TEXTS>
  </asx:values>
 </asx:abap>
</abapGit>
