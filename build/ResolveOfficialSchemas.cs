// MSBuild compiles this file itself, against .NET Standard 2.0, so that a fresh clone needs no built task assembly.
#nullable enable

using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Net.Http;
using System.Security.Cryptography;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

/// <summary>
/// Takes each official schema from the package, the cache, the mirror or a download: the first with the right hash.
/// The tables of property set templates are found in the same way.
/// </summary>
public sealed class ResolveOfficialSchemas : Task
{
    private const int MaxDownloadBytes = 16 * 1024 * 1024;
    private static readonly TimeSpan DownloadTimeout = TimeSpan.FromSeconds(30);

    // An address that does not answer is not asked again, so an offline build waits for it once.
    private readonly HashSet<string> _silentUrls = new HashSet<string>();
    private readonly List<string> _downloadFailures = new List<string>();

    [Required]
    public ITaskItem[] Catalogue { get; set; } = Array.Empty<ITaskItem>();

    /// <summary>What messages call an entry of the catalogue.</summary>
    public string Subject { get; set; } = "schema";

    /// <summary>What it means for the build that some entries are missing.</summary>
    public string Consequence { get; set; } = "no code is generated from those, and the core schema remains";

    [Required]
    public string PackageFolder { get; set; } = "";

    [Required]
    public string CacheFolder { get; set; } = "";

    public string MirrorFolder { get; set; } = "";

    /// <summary>Where each schema's <c>GitHubPath</c> lies. Empty when those copies are not to be tried.</summary>
    public string GitHubUrl { get; set; } = "";

    /// <summary>Addresses separated by spaces. Empty when downloading is off.</summary>
    public string BaseUrls { get; set; } = "";

    /// <summary>The entries of the catalogue that were found, each with its path as <c>FullName</c>.</summary>
    [Output]
    public ITaskItem[] Resolved { get; set; } = Array.Empty<ITaskItem>();

    public override bool Execute()
    {
        var resolved = new List<ITaskItem>();
        var missing = new List<ITaskItem>();
        foreach (ITaskItem schema in Catalogue)
        {
            try
            {
                string? path = Resolve(schema);
                if (path is null)
                {
                    missing.Add(schema);
                    continue;
                }

                var found = new TaskItem(schema);
                ((ITaskItem2)found).SetMetadataValueLiteral("FullName", path);
                resolved.Add(found);
            }
            catch (Exception error) when (error is IOException || error is UnauthorizedAccessException)
            {
                LogError(
                    "IFCB005",
                    $"The {Subject} {schema.ItemSpec} could not be read, or stored in {CacheFolder}: {error.Message}"
                );
            }
        }

        if (missing.Count > 0 && !Log.HasLoggedErrors)
        {
            ReportMissing(missing);
        }

        Resolved = resolved.ToArray();
        return !Log.HasLoggedErrors;
    }

    private string? Resolve(ITaskItem schema)
    {
        var wrongCopies = new List<string>();
        string? path = FindLocally(schema, wrongCopies) ?? Download(schema);
        foreach (string wrongCopy in wrongCopies)
        {
            if (path is null)
            {
                LogError("IFCB002", $"{wrongCopy} Replace it with the official file, or delete it.");
            }
            else
            {
                Inform($"{wrongCopy} A correct copy is used instead.");
            }
        }

        return path;
    }

    private string? FindLocally(ITaskItem schema, List<string> wrongCopies)
    {
        foreach (string folder in new[] { PackageFolder, CacheFolder, MirrorFolder }.Where(folder => folder.Length > 0))
        {
            string path = Path.GetFullPath(Path.Combine(folder, schema.GetMetadata("File")));
            if (!File.Exists(path))
            {
                continue;
            }

            byte[] content = File.ReadAllBytes(path);
            string? mismatch = DescribeMismatch(schema, content);
            if (mismatch is not null)
            {
                wrongCopies.Add($"{path} {mismatch}.");
                continue;
            }

            bool isUsedInPlace = folder == PackageFolder || folder == CacheFolder;
            return isUsedInPlace ? path : StoreInCache(schema, content);
        }

        return null;
    }

    /// <summary>Where a schema may be downloaded from, in the order to try.</summary>
    private IEnumerable<(string BaseUrl, string Path)> SourcesOf(ITaskItem schema)
    {
        if (GitHubUrl.Length > 0)
        {
            yield return (GitHubUrl, schema.GetMetadata("GitHubPath"));
        }

        foreach (
            string baseUrl in BaseUrls.Split(Array.Empty<char>(), StringSplitOptions.RemoveEmptyEntries).Distinct()
        )
        {
            yield return (baseUrl, schema.GetMetadata("DownloadPath"));
        }
    }

    private string? Download(ITaskItem schema)
    {
        foreach ((string baseUrl, string path) in SourcesOf(schema))
        {
            if (_silentUrls.Contains(baseUrl))
            {
                continue;
            }

            string url = $"{baseUrl.TrimEnd('/')}/{path}";
            if (ParseWebAddress(url) is not { } uri)
            {
                LogError("IFCB006", $"IfcSchemaBaseUrls holds '{baseUrl}', which is not an http or https address.");
                _silentUrls.Add(baseUrl);
                continue;
            }

            byte[]? content = Fetch(baseUrl, uri);
            if (content is null)
            {
                continue;
            }

            string? mismatch = DescribeMismatch(schema, content);
            if (mismatch is null)
            {
                Inform($"Downloaded {url}.");
                return StoreInCache(schema, content);
            }

            // No error: a proxy's login page is as good as no network, and must not stop the build.
            Inform($"{url} {mismatch}. It is not used.");
        }

        return null;
    }

    private static Uri? ParseWebAddress(string url)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out Uri? uri))
        {
            return null;
        }

        return uri.Scheme == Uri.UriSchemeHttps || uri.Scheme == Uri.UriSchemeHttp ? uri : null;
    }

    private byte[]? Fetch(string baseUrl, Uri uri)
    {
        using var client = new HttpClient
        {
            Timeout = DownloadTimeout,
            MaxResponseContentBufferSize = MaxDownloadBytes,
        };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("IfcCodegen");
        try
        {
            using HttpResponseMessage response = client.GetAsync(uri).GetAwaiter().GetResult();
            if (response.IsSuccessStatusCode)
            {
                return response.Content.ReadAsByteArrayAsync().GetAwaiter().GetResult();
            }

            _downloadFailures.Add($"{baseUrl} answered {response.StatusCode:D}.");
        }
        catch (Exception error) when (error is HttpRequestException || error is OperationCanceledException)
        {
            _silentUrls.Add(baseUrl);
            _downloadFailures.Add($"{baseUrl} failed: {error.Message.TrimEnd('.')}.");
        }

        return null;
    }

    /// <summary>The file appears whole or not at all, so builds that run at the same time need no lock.</summary>
    private string StoreInCache(ITaskItem schema, byte[] content)
    {
        string path = Path.GetFullPath(Path.Combine(CacheFolder, schema.GetMetadata("File")));
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        string temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            File.WriteAllBytes(temporary, content);
            if (File.Exists(path))
            {
                File.Replace(temporary, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(temporary, path);
            }
        }
        catch (IOException) when (File.Exists(path) && DescribeMismatch(schema, File.ReadAllBytes(path)) is null)
        {
            Log.LogMessage(MessageImportance.Low, "Another build stored {0} first.", path);
        }
        finally
        {
            File.Delete(temporary);
        }

        return path;
    }

    private string? DescribeMismatch(ITaskItem schema, byte[] content)
    {
        using var sha256 = SHA256.Create();
        byte[] hash = sha256.ComputeHash(content.Where(value => value != '\r').ToArray());
        string actual = BitConverter.ToString(hash).Replace("-", "").ToLowerInvariant();
        string expected = schema.GetMetadata("Sha256");
        return actual == expected
            ? null
            : $"is not the official {schema.ItemSpec} {Subject}: its SHA-256 is {actual}, not {expected}";
    }

    private void ReportMissing(List<ITaskItem> missing)
    {
        string names = string.Join(", ", missing.Select(schema => schema.ItemSpec));
        string files = string.Join(", ", missing.Select(schema => schema.GetMetadata("File")));
        var sentences = new List<string> { $"No official {Subject} is at hand for {names}: {Consequence}." };
        if (BaseUrls.Length == 0 && GitHubUrl.Length == 0)
        {
            sentences.Add("Downloading is off.");
        }

        sentences.AddRange(_downloadFailures.Distinct());
        sentences.Add(
            $"To add them, put {files} in {CacheFolder}, or set IfcSchemaMirror to a folder that holds them."
        );
        Inform(string.Join(" ", sentences));
    }

    // Critical, because the terminal logger of `dotnet build` hides messages that are merely of high importance.
    private void Inform(string message) =>
        Log.LogCriticalMessage(null, null, null, "IfcCodegen", 0, 0, 0, 0, "{0}", message);

    private void LogError(string code, string message) =>
        Log.LogError(null, code, null, "IfcCodegen", 0, 0, 0, 0, "{0}", message);
}
