using System.Net;
using System.Net.Sockets;

namespace IfcCodegen.Tests;

/// <summary>A web server on the loopback address. A path for which it is given no content is refused.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly HttpListener _listener = new();
    private readonly Func<string, byte[]?> _contentAt;

    public LoopbackServer(Func<string, byte[]?> contentAt)
    {
        _contentAt = contentAt;
        _listener.Prefixes.Add(Root);
        _listener.Start();
    }

    public string Root { get; } = $"http://127.0.0.1:{FreePort()}/";

    /// <summary>The paths that were asked for, in order.</summary>
    public List<string> Requests { get; } = [];

    public async Task ServeUntil(Task end)
    {
        while (true)
        {
            Task<HttpListenerContext> request = _listener.GetContextAsync();
            Task first = await Task.WhenAny(end, request);
            if (first == end)
            {
                return;
            }

            Answer(await request);
        }
    }

    public void Dispose() => _listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private void Answer(HttpListenerContext context)
    {
        string path = context.Request.Url!.AbsolutePath;
        Requests.Add(path);
        byte[]? content = _contentAt(path);
        context.Response.StatusCode = (int)(content is null ? HttpStatusCode.Forbidden : HttpStatusCode.OK);
        context.Response.Close(content ?? [], willBlock: true);
    }
}
