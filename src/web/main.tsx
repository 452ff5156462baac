import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startLive } from './live/start.ts';
import { App } from './shell/app.tsx';
import { language, theme } from './state/settings.ts';
import { restoreProject } from './state/work.ts';
import './styles/index.css';

function applySettings(): void {
  document.documentElement.lang = language.get();
  document.documentElement.dataset.theme = theme.get();
}

applySettings();
language.subscribe(applySettings);
theme.subscribe(applySettings);

startLive();

restoreProject().then(() =>
  createRoot(document.getElementById('app') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
