using System.Threading.Channels;

namespace FormGen.Browser.Tests.Harness;

/// <summary>Holds back what a Blazor server sends, so that a test decides how late each reply is.</summary>
internal sealed class SlowConnection
{
    private readonly Channel<byte[]> _held = Channel.CreateUnbounded<byte[]>();
    private readonly Lock _gate = new();
    private IWebSocketRoute _browser;
    private bool _holding;

    public static async Task<SlowConnection> InterceptAsync(IPage page)
    {
        var connection = new SlowConnection();
        await page.RouteWebSocketAsync(url => url.Contains("/_blazor", StringComparison.Ordinal), socket =>
        {
            connection._browser = socket;
            socket.ConnectToServer().OnMessage(frame => connection.Receive(frame.Binary));
        });
        return connection;
    }

    public void Hold()
    {
        lock (_gate)
        {
            _holding = true;
        }
    }

    /// <summary>Delivers held messages up to and including the oldest render, waiting for one if need be.</summary>
    public async Task DeliverOneRenderAsync()
    {
        byte[] message;
        do
        {
            message = await _held.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromSeconds(30));
            _browser.Send(message);
        }
        while (message.AsSpan().IndexOf("JS.RenderBatch"u8) < 0);
    }

    public void Release()
    {
        lock (_gate)
        {
            _holding = false;
            while (_held.Reader.TryRead(out var message))
            {
                _browser.Send(message);
            }
        }
    }

    private void Receive(byte[] message)
    {
        lock (_gate)
        {
            if (_holding)
            {
                _held.Writer.TryWrite(message);
            }
            else
            {
                _browser.Send(message);
            }
        }
    }
}
