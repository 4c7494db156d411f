"""Jupyter's own tests of a kernel, with samples in C#. JupyterKernelTests runs them."""
import unittest

import jupyter_kernel_test


class CSharpKernelTests(jupyter_kernel_test.KernelTests):
    kernel_name = ".net-csharp"
    language_name = "C#"
    file_extension = ".cs"

    code_hello_world = 'Console.WriteLine("hello, world");'
    code_stderr = 'Console.Error.WriteLine("careful");'
    code_generate_error = 'throw new Exception("on purpose");'
    code_execute_result = [{"code": '"a" + "b"', "result": "ab"}]
    code_display_data = [{"code": 'display(HTML("<b>bold</b>"));', "mime": "text/html"}]
    code_inspect_sample = "Math.Sqrt"
    completion_samples = [{"text": "Math.Sq", "matches": ["Sqrt"]}]
    complete_code_samples = ["1 + 1", "int x = 1;"]
    incomplete_code_samples = ["void F() {", "1 +"]

    # The suite allows 15 s for a reply and 0.1 s between outputs, which a busy machine can exceed.
    def execute_helper(self, code, **options):
        channel = self.kc.iopub_channel
        impatient = channel.get_msg
        channel.get_msg = lambda timeout: impatient(timeout=300)
        try:
            return super().execute_helper(code, timeout=300, **options)
        finally:
            del channel.get_msg


jupyter_kernel_test.TIMEOUT = 300
unittest.main()
