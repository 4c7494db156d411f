<?xml version="1.0" encoding="utf-8"?>
<testsuites name="burstbook" tests="4" failures="0" errors="0" skipped="0" time="20.21">
  <testsuite name="notebooks" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="notebooks" name="notebooks/01-example/example.ipynb" file="notebooks/01-example/example.ipynb" time="19.82" />
  </testsuite>
  <testsuite name="example" tests="3" failures="0" errors="0" skipped="0">
    <testcase classname="example" name="example/correlated" />
    <testcase classname="example" name="example/rest" />
    <testcase classname="example" name="example/exponent" />
  </testsuite>
</testsuites>
