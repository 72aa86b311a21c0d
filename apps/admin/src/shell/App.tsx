import { ColonnadeProvider } from 'colonnade';
import { useLayoutEffect } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { InvoicePage } from '../invoices/InvoicePage.tsx';
import { pages } from '../pages.ts';
import { Page } from './Page.tsx';
import { SettingsFields } from './SettingsFields.tsx';
import { Sidebar } from './Sidebar.tsx';
import { useLanguage } from './useLanguage.ts';
import { useSettings } from './useSettings.ts';

export function App() {
  const [settings, changeSettings] = useSettings();
  const { theme, locale, timeZone } = settings;
  const [home] = pages;
  const [, navigate] = useLocation();
  const messages = useLanguage(locale);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.dir = locale.startsWith('ar') ? 'rtl' : 'ltr';
  }, [theme, locale]);

  return (
    <ColonnadeProvider locale={locale} timeZone={timeZone} messages={messages} navigate={navigate}>
      <div className="shell">
        <a className="skip-link" href="#content">
          Skip to content
        </a>
        <Sidebar>
          <SettingsFields settings={settings} onChange={changeSettings} />
          <p className="no-login">This app has no log-in. Anyone who uses this computer can change its data.</p>
        </Sidebar>
        <main id="content">
          <Switch>
            {pages.map(({ path, route = path, title, Content }) => (
              <Route key={path} path={route}>
                <Page title={title}>
                  <Content />
                </Page>
              </Route>
            ))}
            <Route path="/invoices/:id" component={InvoicePage} />
            <Route>
              <Page title="Page not found">
                <p className="lead">
                  Nothing is at this address. Go to <Link href={home.path}>{home.title}</Link>.
                </p>
              </Page>
            </Route>
          </Switch>
        </main>
      </div>
    </ColonnadeProvider>
  );
}
