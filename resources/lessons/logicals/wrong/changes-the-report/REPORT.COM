$ WRITE SYS$OUTPUT "Report on ", data
$ TYPE 'data'
