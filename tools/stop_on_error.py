"""Makes an error or an interrupt stop Run All. `deno task lab` gives this class to Jupyter's server.

JupyterLab sends all the cells at once, and expects the kernel to drop the rest when one fails. Deno's kernel runs them
all. So the server holds the cells back, passes them on one at a time, and drops the rest itself.
"""

from collections import deque, namedtuple

from jupyter_server.services.kernels.connection.base import deserialize_msg_from_ws_v1, serialize_msg_to_ws_v1
from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection

# What JupyterLab 4 speaks. Other clients' messages pass straight through.
PROTOCOL = "v1.kernel.websocket.jupyter.org"

Request = namedtuple("Request", "header content message")


class StopOnError(ZMQChannelsWebsocketConnection):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.requests = deque()  # The kernel has only the first.

    def handle_incoming_message(self, message):
        if self.subprotocol != PROTOCOL:
            return super().handle_incoming_message(message)
        _, parts = deserialize_msg_from_ws_v1(message)
        header = self.session.unpack(parts[0])
        if header["msg_type"] != "execute_request":
            return super().handle_incoming_message(message)
        self.requests.append(Request(header, self.session.unpack(parts[3]), message))
        if len(self.requests) == 1:
            super().handle_incoming_message(message)

    def handle_outgoing_message(self, stream, message):
        super().handle_outgoing_message(stream, message)
        _, (_, header, _, _, content, *_) = self.session.feed_identities(message)
        if not self.requests or self.session.unpack(header)["msg_type"] != "execute_reply":
            return
        finished = self.requests.popleft()
        if self.session.unpack(content)["status"] == "error" and finished.content.get("stop_on_error", True):
            self.abort_the_rest()
        if self.requests:
            super().handle_incoming_message(self.requests[0].message)

    def on_kernel_restarted(self):
        self.abort_the_rest()
        super().on_kernel_restarted()

    def abort_the_rest(self):
        while self.requests:
            request = self.requests.popleft()
            self.answer(request, "shell", "execute_reply", {"status": "aborted"})
            self.answer(request, "iopub", "status", {"execution_state": "idle"})

    def answer(self, request, channel, kind, content):
        message = self.session.msg(kind, content=content, parent=request.header)
        self.write_message(serialize_msg_to_ws_v1(message, channel, self.session.pack), binary=True)
