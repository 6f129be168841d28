using System;
using System.Collections.Generic;
using System.IO;

namespace Framework
{
    /// <summary>The folder of one model's results, with a log.</summary>
    internal sealed class Results : IDisposable
    {
        private readonly string _folder;
        private readonly StreamWriter _log;

        public Results(string folder)
        {
            _folder = Directory.CreateDirectory(folder).FullName;
            _log = File.CreateText(PathOf("log.txt"));
        }

        /// <summary>Stands for the present wherever a file holds the time.</summary>
        public static DateTimeOffset Time { get; } = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

        public string PathOf(string name) => Path.Combine(_folder, name);

        public void Line(FormattableString text) => _log.WriteLine(FormattableString.Invariant(text));

        public void Lines<T>(IEnumerable<T> items)
        {
            foreach (T item in items)
            {
                Line($"{item}");
            }
        }

        public void Write(string name, Action<Stream> write)
        {
            using FileStream file = File.Create(PathOf(name));
            write(file);
        }

        public void Dispose() => _log.Dispose();
    }
}
