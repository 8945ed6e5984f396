<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_FUGR" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <AREAT>Late fees</AREAT>
   <INCLUDES>
    <SOBJ_NAME>LZLIB_FEESTOP</SOBJ_NAME>
    <SOBJ_NAME>SAPLZLIB_FEES</SOBJ_NAME>
   </INCLUDES>
   <FUNCTIONS>
    <item>
     <FUNCNAME>Z_LIB_FEE</FUNCNAME>
     <SHORT_TEXT>Works out a fee</SHORT_TEXT>
     <IMPORT>
      <RSIMP>
       <PARAMETER>DAYS</PARAMETER>
       <TYP>I</TYP>
      </RSIMP>
     </IMPORT>
     <EXPORT>
      <RSEXP>
       <PARAMETER>FEE</PARAMETER>
       <REFERENCE>X</REFERENCE>
       <TYP>I</TYP>
      </RSEXP>
     </EXPORT>
     <EXCEPTION>
      <RSEXC>
       <EXCEPTION>NOT_LATE</EXCEPTION>
      </RSEXC>
     </EXCEPTION>
     <DOCUMENTATION>
      <RSFDO>
       <PARAMETER>DAYS</PARAMETER>
       <KIND>P</KIND>
       <STEXT>Days late</STEXT>
      </RSFDO>
      <RSFDO>
       <PARAMETER>FEE</PARAMETER>
       <KIND>P</KIND>
      </RSFDO>
      <RSFDO>
       <PARAMETER>NOT_LATE</PARAMETER>
       <KIND>X</KIND>
      </RSFDO>
     </DOCUMENTATION>
    </item>
   </FUNCTIONS>
  </asx:values>
 </asx:abap>
</abapGit>
