namespace IfcGenerator;

/// <summary>A C# file. Its name is a relative path with forward slashes.</summary>
internal sealed record GeneratedFile(string Name, string Text);
