@Metadata.allowExtensions: true
define root view entity ZLIB_I_BOOK as select from zlib_book
{
  key isbn,
      title
}
